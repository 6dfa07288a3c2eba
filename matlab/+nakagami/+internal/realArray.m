function array = realArray(name, array)
%REALARRAY An argument as doubles. Text and logicals would pass for numbers.

if ~isnumeric(array) || ~isreal(array)
    nakagami.internal.refuse(name, 'must be a real number, or an array of them');
end
array = full(double(array));
end

function options = namedOptions(pairs, known)
%NAMEDOPTIONS Name-value pairs as a struct. Case does not matter in the names.

options = struct();
for i = 1:2:numel(pairs)
    match = [];
    if ischar(pairs{i}) || isstring(pairs{i})
        match = find(strcmpi(pairs{i}, known), 1);
    end
    if isempty(match)
        nakagami.internal.refuse('options', ['each must begin with one of the names ' strjoin(known, ', ')]);
    elseif i == numel(pairs)
        nakagami.internal.refuse(known{match}, 'has no value after it');
    end
    options.(known{match}) = pairs{i + 1};
end
end

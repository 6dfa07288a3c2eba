function options = namedOptions(pairs, known)
%NAMEDOPTIONS Name-value pairs as a struct. Case does not matter in the names.

options = struct();
for i = 1:2:numel(pairs)
    name = pairs{i};
    if ~(ischar(name) && isrow(name)) && ~(isstring(name) && isscalar(name))
        nakagami.internal.refuse('options', ['each must begin with its name: ' strjoin(known, ', ')]);
    end
    match = find(strcmpi(name, known), 1);
    if isempty(match)
        nakagami.internal.refuse(char(name), ['is not an option; use ' strjoin(known, ', ')]);
    elseif i == numel(pairs)
        nakagami.internal.refuse(known{match}, 'has no value after it');
    end
    options.(known{match}) = pairs{i + 1};
end
end

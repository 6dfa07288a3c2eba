function message = countedFromOne(message)
%COUNTEDFROMONE The core's interferers[0].m is MATLAB's interferers(1).m.
%   Only the path at the start of the message changes.

parts = regexp(message, '^([\w.()]*)\[(\d+)\](.*)', 'tokens', 'once');
if ~isempty(parts)
    message = nakagami.internal.countedFromOne(sprintf('%s(%d)%s', parts{1}, str2double(parts{2}) + 1, parts{3}));
end
end

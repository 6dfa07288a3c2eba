function result = call(varargin)
%CALL Ask the gateway, and raise its refusal as an error.

answer = nakagami.internal.gateway(varargin{:});
if isfield(answer, 'code')
    % invalid-input becomes invalidInput.
    dash = find(answer.code == '-');
    answer.code(dash + 1) = upper(answer.code(dash + 1));
    answer.code(dash) = [];
    error(['nakagami:' answer.code], '%s', nakagami.internal.countedFromOne(answer.message));
end
result = answer.result;
end

function refuse(field, reason)
%REFUSE Raise the error for bad input.

error('nakagami:invalidInput', '%s: %s', field, reason);
end

function warnOutsideRange(extrapolations)
%WARNOUTSIDERANGE Warn of each input that lies outside the range of a Hata law.

for i = 1:numel(extrapolations)
    outside = extrapolations{i};
    warning('nakagami:extrapolation', '%s: %s', nakagami.internal.countedFromOne(outside.field), outside.message);
end
end

function outputs = calculate(options, scenario, arrays)
%CALCULATE Run one of the core's functions at every point, and return a cell of its outputs.
%   ARRAYS is a cell of name-value pairs. They are expanded to one size, as for +.

blank = 0;
for i = 1:2:numel(arrays)
    arrays{i + 1} = nakagami.internal.realArray(arrays{i}, arrays{i + 1});
    try
        blank = blank + zeros(size(arrays{i + 1}));
    catch
        nakagami.internal.refuse(arrays{i}, 'has a size that does not go with the other arrays; for every pair, give one as a column');
    end
end
columns = cellfun(@(array) array + blank, arrays(2:2:end), 'UniformOutput', false);
found = nakagami.internal.call('calculate', options, scenario, columns{:});
% A row for each output. With no points, there are as many as any caller takes.
if isempty(blank)
    outputs = repmat({blank}, 1, 5);
else
    rows = num2cell(reshape(found, [], numel(blank)), 2);
    outputs = cellfun(@(row) reshape(row, size(blank)), rows.', 'UniformOutput', false);
end
end

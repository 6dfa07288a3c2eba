function test_docs()
% The example in each function's help, whose last line ends in its result, and those of the manual.

manual = fileread(repository('docs', 'matlab.md'));
files = dir(repository('matlab', '+nakagami', '*.m'));
files = files(~strcmp({files.name}, 'Contents.m'));
assert(numel(files) >= 19);
contents = fileread(repository('matlab', '+nakagami', 'Contents.m'));
for file = files.'
    name = file.name(1:end - 2);
    assert(~isempty(strfind(manual, ['`' name '('])), '%s is not in the manual', name);
    assert(~isempty(strfind(contents, ['   ' name ' '])), '%s is not in Contents.m', name);
    example = regexp(help(['nakagami.' name]), 'Example:(.*)See also', 'tokens', 'once');
    last = regexp(example{1}, '(\w+) = [^\n]*% ([^\n]*)\s*$', 'tokens', 'once');
    decimals = numel(regexp(last{2}, '(?<=\.)\d+', 'match', 'once'));
    printed = output_of(sprintf('%s\nfprintf(''|''); fprintf('' %%.%df'', %s);', example{1}, decimals, last{1}));
    assert(printed(find(printed == '|') + 2:end), last{2});
end

examples = regexp(manual, '```matlab\n(.*?)```', 'tokens');
assert(numel(examples) >= 3);
for example = examples
    lines = regexp(example{1}{1}, '% → ([^\n]*\n)', 'tokens');
    lines = [lines{:}];
    assert(output_of(example{1}{1}), [lines{:}]);
end
end

function printed = output_of(code)
printed = evalc(code);
end

function run_tests()
%RUN_TESTS Run each test_*.m of this folder. The first that fails ends the run.

files = dir(fullfile(fileparts(mfilename('fullpath')), 'test_*.m'));
assert(numel(files) >= 4);
for file = files.'
    feval(file.name(1:end - 2));
    fprintf('%s passed\n', file.name);
end
end

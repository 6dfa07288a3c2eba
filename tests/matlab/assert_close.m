function assert_close(actual, expected, relative)
%ASSERT_CLOSE The same size, and each value within a relative error.

assert(isequal(size(actual), size(expected)), 'the sizes differ');
i = find(~(abs(actual - expected) <= relative * abs(expected)), 1);
assert(isempty(i), 'got %.15g, not %.15g', actual(i), expected(i));
end

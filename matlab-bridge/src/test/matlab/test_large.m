function test_large()
% 118 MB as doubles, which is about twice the heap.
assert(javaMethod('maxMemory', javaMethod('getRuntime', 'java.lang.Runtime')) < 70e6);
randn('state', 3);
data = randn(16, 256 * 3600, 'single');
T = fraceeg.analyze(data, 'srate', 256, 'methods', 'dfa', 'epoch', 4);
assert(size(T.dfa.hurst), [16, 900]);
assert(T.dfa.hurst(16, 900), getfield(fraceeg.dfa(data(16, end - 1023:end)), 'hurst'));
end

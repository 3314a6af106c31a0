function test_hour()
assert(javaMethod('maxMemory', javaMethod('getRuntime', 'java.lang.Runtime')) <= 2 ^ 27);
EEG = pop_fraceeg(struct('data', randn(64, 256 * 3600, 'single'), 'srate', 256), 'epoch', 4);
assert(size(EEG.etc.fraceeg.mfdfa.h2), [64, 900]);
assert(EEG.etc.fraceeg.mfdfa.h2(64, 900), getfield(fraceeg.mfdfa(EEG.data(64, end - 1023:end)), 'h2'));
pop_fraceeg_export(EEG, 'hour.csv');
assert(nnz(fileread('hour.csv') == 10), 1 + 64 * 900);
end

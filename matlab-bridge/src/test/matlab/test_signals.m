function test_signals()
before = randn('state');
x = fraceeg.generate('fgn', 5120, 'hurst', 0.8, 'seed', 3);
assert(x, load('generated.txt').');
assert(fraceeg.generate("FGN", 'length', 5120, 'Hurst', 0.8, 'seed', 3), x);
assert(randn('state'), before);
assert_fails('badSetting', @() fraceeg.generate('fgn', 100, 'p', 0.3), 'hurst');

% What preprocess gives is what analyze sees.
chain = {'srate', 256, 'bandpass', [1, 40], 'notch', 50, 'resample', 100, 'zscore', 'channel'};
[y, rate] = fraceeg.preprocess([x; 2 * x], chain{:});
assert({size(y), rate}, {[2, 2000], 100});
assert(std(y, 0, 2), [1; 1], 1e-12);
T = fraceeg.analyze(x, 'methods', 'higuchi', chain{:});
r = fraceeg.higuchi(y(1, :));
assert(T.higuchi.dimension, r.dimension, 1e-9);
assert(fraceeg.preprocess(x.', chain{:}), y(1, :).');

% Trials and boundaries part the signal.
alone = fraceeg.preprocess(x(1025:2048), 'srate', 256, 'highpass', 2, 'zscore', 'epoch');
trials = fraceeg.preprocess(reshape(x, 1, 1024, 5), 'srate', 256, 'highpass', 2, 'zscore', 'epoch');
assert(trials(:, :, 2), alone);
cut = fraceeg.preprocess(x, 'srate', 256, 'highpass', 2, 'zscore', 'epoch', 'boundaries', [1024.5, 2048.5]);
assert(cut(1025:2048), alone);

assert_fails('noRate', @() fraceeg.preprocess(x, 'lowpass', 30), 'srate');
assert_fails('badFilter', @() fraceeg.preprocess(x, 'srate', 50, 'lowpass', 30), '25 Hz');
end

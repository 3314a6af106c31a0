function test_analyze()
randn('state', 2);
data = randn(3, 2560);
hurst = @(x) getfield(fraceeg.dfa(x), 'hurst');
analyze = @(x, varargin) fraceeg.analyze(x, 'srate', 256, 'methods', 'dfa', varargin{:});

T = fraceeg.analyze(data, 'srate', 256, 'methods', {'mfdfa', 'dfa'}, 'epoch', 4, 'step', 2, ...
  'mfdfa.order', 2, 'channels', {'Fp1', 'O''2 ä', 'Fp1'});
assert({T.channels, T.start, T.stop}, {{'Fp1', 'O''2 ä', 'Fp1#2'}, 0:2:6, 4:2:10});
assert(size(T.mfdfa.width), [3, 4]);
assert(T.mfdfa.width(2, 3), getfield(fraceeg.mfdfa(data(2, 1025:2048), 'order', 2), 'width'));
assert(T.dfa.hurst(3, 2), hurst(data(3, 513:1536)));
assert(getfield(fraceeg.analyze(data, 'settings', T.settings), 'mfdfa'), T.mfdfa);

% One channel, one epoch, a column, and another class.
assert(analyze(data(1, :).').dfa.hurst, hurst(data(1, :)));
assert(analyze(single(data), 'channels', 2).dfa.hurst, hurst(single(data(2, :))));

% Boundaries and the edges of trials.
T = analyze(data, 'epoch', 4, 'boundaries', [500.5, 1e6]);
assert(T.dfa.hurst(1, :), [hurst(data(1, 501:1524)), hurst(data(1, 1525:2548))]);
T = analyze(reshape(data, 3, 640, 4), 'epoch', 2);
assert(T.start, 0:2.5:7.5);

% A bad channel spoils only itself.
data(2, :) = 0;
T = analyze(data, 'epoch', 5);
assert(isnan(T.dfa.hurst), logical([0, 0; 1, 1; 0, 0]));
assert(T.warnings(strcmp({T.warnings.code}, 'constant')).where, isnan(T.dfa.hurst));

% Files are found from the current folder.
mkdir('sub');
cd('sub');
dlmwrite('a.csv', data.', 'precision', 17);
file = fopen('s.json', 'w');
fprintf(file, '{"formatVersion": 1, "settings": {"methods": ["dfa"], "epoch": 5, "srate": 256}}');
fclose(file);
assert(getfield(fraceeg.analyze('a.csv', 'settings', 's.json', 'threads', 1), 'dfa'), T.dfa);
assert(getfield(fraceeg.analyze(data, 'settings', 's.json'), 'dfa'), T.dfa);

assert_fails('transposed', @() analyze(data.'), 'transpose');
assert_fails('noRate', @() fraceeg.analyze(data, 'epoch', 4), 'srate');
assert_fails('io', @() fraceeg.analyze('absent.edf'), 'does not exist');
assert_fails('cancelled', @() analyze(data, 'progress', @(share) false), 'cancelled');
assert(analyze(data, 'epoch', 5).dfa, T.dfa);
end

function test_push()
% Samples that are pushed in pieces of any size give the rows of an analysis.
warning('off', 'all');
randn('state', 1);
data = randn(3, 128 * 61);
names = {'Fz', 'Cz', 'EOG'};
settings = {'srate', 128, 'methods', {'mfdfa', 'higuchi'}, 'epoch', 4, 'step', 2};
T = fraceeg.analyze(struct('data', data, 'channels', {names}), settings{:});
m = fraceeg.monitor(settings{:}, 'channelNames', names, 'out', 'pushed');
edges = [0, 0, 1, 2, 700, 701, 5000, size(data, 2)];
rows = arrayfun(@(k) {m.push(data(:, edges(k) + 1:edges(k + 1)))}, 1:numel(edges) - 1);
assert(cellfun('length', rows), [0, 0, 0, 1, 0, 17, 11]);
rows = [rows{4}, rows{6:7}];
assert({[rows.start], [rows.stop], rows(1).channels}, {T.start, T.stop, T.channels});
each = [rows.mfdfa];
assert([each.width], T.mfdfa.width, 1e-9);
each = [rows.higuchi];
assert([each.dimension], T.higuchi.dimension, 1e-9);
assert_fails('badInput', @() m.push(data.'), 'transpose');
assert_fails('badInput', @() m.push('text'), 'numbers');
assert_fails('badInput', @() m.gap([1, 2]), 'one number');
S = m.finish();
assert(S.course.mfdfa_width.', mean(T.mfdfa.width, 1), 1e-9);
assert(exist('pushed/report.html', 'file'), 2);
assert_fails('badInput', @() m.push(data), 'has finished');

% One channel, with a callback, an event, a gap and an episode. Clearing it writes the report.
x = data(1, 1:128 * 60);
x(128 * 30 + (1:128 * 15)) = 40 * sin((1:128 * 15) / 7);
m = fraceeg.monitor('srate', 128, 'channelNames', 'Cz', 'methods', 'higuchi', 'baseline', [0, 20], ...
  'out', 'cleared', 'progress', false, 'callback', @(row) setappdata(0, 'latest', row.stop));
m.mark(2, 4, 'it''s rest');
rows = m.push(single(x));
assert(any(strcmp({rows.label}, 'it''s rest')));
assert(any(strncmp([rows.episodes], 'change began at', 15)));
assert(getappdata(0, 'latest'), rows(end).stop);
m.gap(10);
rows = m.push(x(1:128 * 10));
assert(rows(1).start, 70);
clear m
assert(exist('cleared/report.html', 'file'), 2);

assert_fails('badSetting', @() fraceeg.monitor('srate', 128), 'channelNames');
assert_fails('badSetting', @() fraceeg.monitor('srate', 128, 'channelNames', 'Cz', 'stream', 'amp'), 'for a stream');
assert_fails('badSetting', @() fraceeg.monitor('callback', 'disp'), 'must be a function');
m = fraceeg.monitor('srate', 128, 'channelNames', 'Cz');
assert_fails('badInput', m.finish, 'No epoch was complete');
end

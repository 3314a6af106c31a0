function test_newcomer()
% What someone tries who comes from another toolbox: its help, its names, and a table.
assert(~isempty(strfind(evalc('help fraceeg'), 'Any methods over channels and epochs')));
assert(~isempty(strfind(help('fraceeg.table'), 'start_s')) && ~isempty(strfind(evalc('help sin'), 'sine')));
randn('state', 2);
x = randn(3, 2048);
x(2, 1:1024) = 0;
for name = {'fs', 'Fs', 'sfreq', 'sampling_rate'}
  assert_fails('badSetting', @() fraceeg.analyze(x, name{1}, 256), 'Did you mean ''srate''?');
end
assert_fails('badSetting', @() fraceeg.aperiodic(x(1, :), 'fs', 256), 'Did you mean ''srate''?');
assert_fails('badSetting', @() fraceeg.mfdfa(x(1, :), 'fs', 256), 'No sampling rate is needed');
assert_fails('badSetting', @() fraceeg.analyze(x, 'l_freq', 1), 'Did you mean ''highpass''?');
assert_fails('badSetting', @() fraceeg.analyze(x, 'methods', 'fooof'), 'Did you mean ''aperiodic''?');
assert_fails('badSetting', @() fraceeg.mfdfa(x(1, :), 'zz', 1), '''zz''. Choose from');

T = fraceeg.analyze(x, 'srate', 256, 'epoch', 4, 'methods', {'dfa', 'katz'});
t = fraceeg.table(T);
fraceeg.export(T, 'features.csv');
lines = regexp(strsplit(strtrim(fileread('features.csv')), char(10)), ',', 'split');
cells = vertcat(lines{:});
assert(fieldnames(t).', cells(1, 2:end));
assert(strcat(t.channel, '|', t.label, '|', t.warnings), strcat(cells(2:end, 2), '|', cells(2:end, 5), '|', cells(2:end, end)));
assert(~isempty(t.warnings{2}));
assert([t.start_s, t.dfa_hurst], [csv_column('features.csv', 'start_s'), csv_column('features.csv', 'dfa_hurst')]);

one = fraceeg.analyze(x(1, :), 'methods', 'higuchi');
assert(getfield(fraceeg.table(one), 'higuchi_dimension'), one.higuchi.dimension);
both = fraceeg.table({T, one});
assert(both.file, [ones(6, 1); 2]);
assert(both.higuchi_dimension, [NaN(6, 1); one.higuchi.dimension]);
pairs = getfield(fraceeg.correlate(T), 'pairs');
assert(fraceeg.table(pairs), pairs);
assert_fails('badResult', @() fraceeg.table(x), 'fraceeg.analyze');

% Where the host has tables, it gets one.
mkdir('tables');
stand = fopen(fullfile('tables', 'struct2table.m'), 'w');
fprintf(stand, 'function t = struct2table(s)\nt = {s};\nend\n');
fclose(stand);
addpath(fullfile(pwd, 'tables'));
assert(isequaln(fraceeg.table(T), {t}));
end

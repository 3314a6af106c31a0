% The examples in the help of the generated functions, each under its command's name.
%% check
fraceeg.check(randn(1, 4096), 'srate', 256);
%% compare
T = fraceeg.analyze(struct('data', [randn(2, 9000), cumsum(randn(2, 9000), 2)], 'srate', 100, ...
  'events', struct('onset', {0, 90}, 'duration', 90, 'label', {'noise', 'walk'})), 'epoch', 9);
fraceeg.plot(fraceeg.compare(T, 'features', 'h2'));
%% correlate
fraceeg.plot(fraceeg.correlate(fraceeg.analyze(randn(40, 1000))));
%% doctor
fraceeg.doctor();
%% sweep
data = struct('data', [randn(1, 9000), cumsum(randn(1, 9000))], 'srate', 100, ...
  'events', struct('onset', {0, 90}, 'duration', 90, 'label', {'noise', 'walk'}));
fraceeg.plot(fraceeg.sweep(data, 'methods', 'higuchi', 'lengths', [128, 256, 512]));
%% timecourse
x = randn(4, 128 * 90);
x(1:2, 128 * 50 + (1:128 * 20)) = filter(1, [1, -0.95], randn(2, 128 * 20), [], 2);
S = fraceeg.timecourse(x, 'srate', 128, 'baseline', [0, 30]);
fraceeg.plot(S);
%% train
T = fraceeg.analyze(struct('data', [randn(2, 9000), cumsum(randn(2, 9000), 2)], 'srate', 100, ...
  'events', struct('onset', {0, 90}, 'duration', 90, 'label', {'noise', 'walk'})), 'epoch', 9);
fraceeg.plot(fraceeg.train(T, 'model', [tempname, '.json']));
%% predict
T = fraceeg.analyze(struct('data', [randn(2, 9000), cumsum(randn(2, 9000), 2)], 'srate', 100, ...
  'events', struct('onset', {0, 90}, 'duration', 90, 'label', {'noise', 'walk'})), 'epoch', 9);
model = [tempname, '.json'];
fraceeg.train(T, 'model', model);
S = fraceeg.predict(randn(2, 9000), 'srate', 100, 'model', model);
%% reproduce
S = fraceeg.reproduce('ihlen');
%% study
folder = tempname;
mkdir(folder);
for k = 0:11
  x = filter(1, [1, -0.5 - 0.4 * mod(k, 2)], randn(2048, 1));
  dlmwrite(fullfile(folder, sprintf('P%d_%d.csv', floor(k / 2), mod(k, 2))), x);
end
S = fraceeg.study(folder, 'names', 'P{subject}_{condition}', 'srate', 128, 'plot', true);
disp(S.notes{1})

function through_octave(kernel)
% W6: W1 on 32 channels through fraceeg.analyze, on one thread, in ms a channel. Prints the best of calls 11 to 15,
% and the best of calls 96 to 100, by when Java has compiled the path and has its heap.
data = randn(32, 65536);
scales = round(2 .^ linspace(4, 12, 19));
times = zeros(1, 100);
for k = 1:numel(times)
  start = tic;
  fraceeg.analyze(data, 'scales', scales, 'threads', 1);
  times(k) = 1000 * toc(start) / 32;
end
fprintf('W6 %s %.4g\nW6/late %s %.4g\n', kernel, min(times(11:15)), kernel, min(times(96:100)));
end

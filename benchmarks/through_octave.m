function through_octave(kernel)
% W6: W1 on 32 channels through fraceeg.analyze, on one thread. Prints the best of five warm calls, in ms a channel.
data = randn(32, 65536);
scales = round(2 .^ linspace(4, 12, 19));
times = zeros(1, 15);
for k = 1:numel(times)
  start = tic;
  fraceeg.analyze(data, 'scales', scales, 'threads', 1);
  times(k) = toc(start);
end
fprintf('W6 %s %.4g\n', kernel, 1000 * min(times(end - 4:end)) / 32);
end

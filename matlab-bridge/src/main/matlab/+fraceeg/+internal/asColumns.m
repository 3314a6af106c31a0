function result = asColumns(T)
%ASCOLUMNS A result of analyze as a struct of columns. The rows go epoch by epoch.

[names, values, codes, where] = fraceeg.internal.matrices(T);
[channel, epoch] = ndgrid(1:numel(T.channels), 1:numel(T.start));
column = @(all, index) reshape(all(index), [], 1);
result = struct('channel', {column(T.channels, channel)}, 'start_s', column(T.start, epoch), ...
  'end_s', column(T.stop, epoch), 'label', {column(T.label, epoch)});
for k = 1:numel(names)
  result.(names{k}) = values{k}(:);
end
% Few of the possible sets of warnings occur, and each is put into words once.
[codes, order] = sort(reshape(codes, 1, []));
marks = cellfun(@(cells) cells(:), where(order), 'UniformOutput', false);
[sets, ~, index] = unique([zeros(numel(epoch), 1), marks{:}], 'rows');
words = arrayfun(@(k) {strjoin(codes(sets(k, 2:end) ~= 0), ' ')}, 1:size(sets, 1));
result.warnings = column(words, index);
end

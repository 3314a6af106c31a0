function [fig, notes, rejected] = drawFit(EEG, T, wish)
%DRAWFIT Draw one method's fit on one channel and epoch. NOTES say which, and why if it was REJECTED.

if isempty(wish.method)
  wish.method = 1;
end
method = T.methods{fraceeg.internal.choose('method', wish.method, T.methods)};
row = fraceeg.internal.choose('channel', wish.channel, T.channels);
usable = fraceeg.eeglab.usable(T, method);
if isempty(wish.epoch)
  [~, wish.epoch] = max(usable(row, :));
end
epoch = fraceeg.internal.choose('epoch', wish.epoch, cellstr(num2str((1:numel(T.start)).')));
% A label file may be gone by now, and is needed only where its events begin the epochs.
unlabelled = {'labels', 'none'};
if strcmp(fraceeg.eeglab.option({T.settings}, 'labelBy'), 'onset')
  unlabelled = {};
end
channel = T.channels{row};
panels = fraceeg.internal.job(struct('op', 'fit', 'source', fraceeg.eeglab.describe(EEG, T.source.kind, {T.settings}), ...
  'options', {[{T.settings}, unlabelled]}, 'method', method, 'channel', channel, 'epoch', epoch), ...
  fraceeg.eeglab.samples(EEG, T.source.kind), false);
fig = fraceeg.internal.draw(panels, [method ' of ' channel]);
notes = {sprintf('%s, epoch %d, %g to %g s.', channel, epoch, T.start(epoch), T.stop(epoch))};
rejected = ~usable(row, epoch);
if rejected
  notes{end + 1} = 'This epoch was rejected or has no value, and is in no result.';
end
end

function [source, fetch] = describeAll(EEG, about, options)
%DESCRIBEALL Describe several datasets with their design to the core, and fetch their samples.
%   Channels are numbered through all datasets. One that lies on disk is loaded
%   when its turn comes, in the place of the one before.

[names, origins] = fraceeg.eeglab.origins(EEG, about, true);
datasets = cell(1, numel(EEG));
for k = 1:numel(EEG)
  datasets{k} = fraceeg.eeglab.describe(EEG(k), 'channels', options);
  datasets{k}.design = cell2struct(origins(k, :), names, 2);
end
source = struct('datasets', {datasets});
before = cumsum([0, cellfun(@(one) one.rows, datasets)]);
loaded = containers.Map();
fetch = @(channel, first, last) fromOne(EEG, before, loaded, channel, first, last);
end

function values = fromOne(EEG, before, loaded, channel, first, last)
k = find(before < channel(1), 1, 'last');
if ~isKey(loaded, 'number') || loaded('number') ~= k
  loaded('number') = k;
  loaded('fetch') = fraceeg.eeglab.samples(EEG(k), 'channels');
end
own = loaded('fetch');
values = own(channel - before(k), first, last);
end

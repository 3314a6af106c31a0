function [fetch, fingerprint] = samples(EEG, kind)
%SAMPLES A function that gives samples of a channel or component, and a fingerprint of the data.
%   The fingerprint changes with any sample, cut or ICA weight. It is made of
%   whole numbers, from the samples as a .set file holds them, so it is the same
%   in every host and after saving.

if ischar(EEG.data)
  EEG = eeg_checkset(EEG, 'loaddata');
end
data = EEG.data;
if ~isobject(data)
  fraceeg.internal.checkSamples(data);
end
unmixing = [];
if strcmp(kind, 'components')
  used = 1:size(EEG.icasphere, 2);
  if isfield(EEG, 'icachansind') && ~isempty(EEG.icachansind)
    used = EEG.icachansind;
  end
  unmixing = [EEG.icaweights(:); EEG.icasphere(:)];
  weights = double(EEG.icaweights) * double(EEG.icasphere);
  fetch = @(k, first, last) weights(k, :) * double(data(used, first:last));
else
  fetch = @(k, first, last) data(k, first:last);
end
if nargout > 1
  [source, survey] = fraceeg.eeglab.describe(EEG, 'channels');
  total = 0;
  piece = ceil(2 ^ 20 / source.rows);
  for first = 1:piece:source.samples
    total = mod(31 * total + checksum(data(:, first:min(source.samples, first + piece - 1))), 2 ^ 46);
  end
  fingerprint = [source.rows, source.samples, double(EEG.srate), total, ...
    checksum(survey.breaks), checksum(unmixing)];
end
end

function total = checksum(values)
values = single(values(:));
values(isnan(values)) = Inf;
words = double(typecast(values, 'uint16'));
total = sum((mod(1:numel(words), 1021) + 1) * words(:));
end

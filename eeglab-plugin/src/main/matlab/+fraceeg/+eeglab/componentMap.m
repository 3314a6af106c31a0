function panel = componentMap(EEG, name)
%COMPONENTMAP The core's map of an ICA component, such as IC3. Empty if the dataset cannot give one.

panel = [];
k = str2double(name(3:end));
if isfield(EEG, 'icawinv') && size(EEG.icawinv, 2) >= k
  [~, survey] = fraceeg.eeglab.describe(rmfield(EEG, intersect(fieldnames(EEG), {'event'})), 'channels');
  used = 1:size(EEG.icawinv, 1);
  if isfield(EEG, 'icachansind') && ~isempty(EEG.icachansind)
    used = EEG.icachansind;
  end
  panel = fraceeg.eeglab.scalpMap(EEG, survey.names(used), EEG.icawinv(:, k), true);
end
end

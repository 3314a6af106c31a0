function [EEG, said] = markEpisodes(EEG, design, S)
%MARKEPISODES Add the episodes of a prediction or a time course to the events of their datasets.
%   SAID has a sentence on that, if there was anything to add.

said = {};
if isfield(S, 'events')
  [found, prefix, strength] = deal(S.events, 'predicted_', 'probability');
elseif isfield(S, 'episodes')
  [found, prefix, strength] = deal(S.episodes, 'episode_', 'peak');
else
  return
end
[~, origins] = fraceeg.eeglab.origins(EEG, design);
count = 0;
for k = 1:numel(EEG)
  own = found;
  if ~isscalar(EEG)
    own = structfun(@(column) column(strcmp(found.file, origins{k, 1})), found, 'UniformOutput', false);
  end
  if ~isfield(EEG, 'trials') || isequal(EEG(k).trials, 1) || isempty(EEG(k).trials)
    marked = fraceeg.eeglab.addEvents(EEG(k), own, prefix, own.(strength));
    [EEG(k).event, EEG(k).saved] = deal(marked.event, marked.saved);
    count = count + numel(own.onset);
  end
end
if count > 0
  said = {sprintf('Events added, with types that begin with "%s": %d.', prefix, count)};
end
end

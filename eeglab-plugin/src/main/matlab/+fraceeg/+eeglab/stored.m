function all = stored(EEG)
%STORED The analyses that a dataset holds, oldest first, in a cell array.

all = {};
if isfield(EEG, 'etc') && isfield(EEG.etc, 'fraceeg')
  T = EEG.etc.fraceeg;
  [~, survey] = fraceeg.eeglab.describe(struct('data', 0, 'srate', 1), 'channels');
  if ~isfield(T, 'formatVersion') || T.formatVersion > survey.formatVersion
    error('fraceeg:badResult', ['EEG.etc.fraceeg was not written by this FracEEG (%s) or an ' ...
      'earlier one. Update FracEEG, or move that field away.'], survey.version);
  elseif isfield(T, 'methods')
    all = [T.earlier(:).', {rmfield(T, intersect(fieldnames(T), {'earlier', 'MFDFA1', 'MFDFA2'}))}];
  end
end
end

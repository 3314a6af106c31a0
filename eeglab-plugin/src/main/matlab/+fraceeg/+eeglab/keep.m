function EEG = keep(EEG, T, replace)
%KEEP Store T as a dataset's last analysis, on top of the earlier ones or, with REPLACE, in their place.

earlier = fraceeg.eeglab.stored(EEG);
repeats = cellfun(@(old) isequal(old.source, T.source) && isequal(old.settings, T.settings) ...
  && isequal(old.label, T.label) && isequal(old.version, T.version), earlier);
T.earlier = earlier(~repeats & ~replace);
for name = {'MFDFA1', 'MFDFA2'}
  if isfield(EEG, 'etc') && isfield(EEG.etc, 'fraceeg') && isfield(EEG.etc.fraceeg, name{1})
    T.(name{1}) = EEG.etc.fraceeg.(name{1});
  end
end
EEG.etc.fraceeg = T;
EEG.saved = 'no';
end

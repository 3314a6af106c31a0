function changed = isStale(EEG, T)
%ISSTALE Whether a dataset's samples, cuts or ICA weights have changed since its analysis T.

changed = strcmp(T.source.kind, 'components') && isempty(EEG.icaweights);
if ~changed
  [~, fingerprint] = fraceeg.eeglab.samples(EEG, T.source.kind);
  changed = ~isequal(fingerprint, T.source.fingerprint);
end
end

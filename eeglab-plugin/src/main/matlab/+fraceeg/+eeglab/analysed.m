function [EEG, design] = analysed(EEG, design)
%ANALYSED Those of several datasets that hold an analysis, with a warning that names how many do not.
%   If none does, all are returned, and reading the first one's result says what to do.

has = fraceeg.eeglab.hasResults(EEG);
if any(has) && ~all(has)
  fraceeg.internal.raise(struct('code', 'notAnalysed', 'message', ...
    sprintf('%d of the %d datasets have no FracEEG results, and are left out.', nnz(~has), numel(has))));
  EEG = EEG(has);
  design = design(has);
end
end

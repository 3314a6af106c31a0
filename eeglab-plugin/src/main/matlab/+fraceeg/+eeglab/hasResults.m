function yes = hasResults(EEG)
%HASRESULTS For each of some datasets, whether it holds an analysis.

yes = arrayfun(@(one) isfield(one, 'etc') && isfield(one.etc, 'fraceeg') && isfield(one.etc.fraceeg, 'methods'), EEG);
end

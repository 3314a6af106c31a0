function count = writeTable(EEG, about, number, file, overwrite)
%WRITETABLE Write an analysis of each dataset into one table, and count its rows.

results = arrayfun(@(one) {fraceeg.eeglab.result(one, number)}, EEG);
[leading, origins] = fraceeg.eeglab.origins(EEG, about);
count = fraceeg.internal.writeTable(results, leading, origins, file, overwrite);
end

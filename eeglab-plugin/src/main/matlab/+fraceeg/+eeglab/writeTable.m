function count = writeTable(EEG, about, results, file, overwrite, further)
%WRITETABLE Write an analysis of each dataset into one table, and count its rows.

[leading, origins] = fraceeg.eeglab.origins(EEG, about, further);
count = fraceeg.internal.writeTable(results, leading, origins, file, overwrite);
end

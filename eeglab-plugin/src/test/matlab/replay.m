% A script: runs the FracEEG lines of the history on the datasets as they were, in FRESH.
made = arrayfun(@(one) {one.etc.fraceeg}, EEG);
lines = fliplr(ALLCOM);
lines = lines(~cellfun('isempty', regexp(lines, 'pop_fraceeg|pop_mfdfa|eeg_store|= ALLEEG', 'once')));
assert(~isempty(lines));
delete('*.csv');
[ALLEEG, EEG] = deal(FRESH);
for k = 1:numel(lines)
  eval(lines{k});
  close(findobj('Tag', 'fraceeg'));
end
assert(isequaln(arrayfun(@(one) {one.etc.fraceeg}, EEG), made));

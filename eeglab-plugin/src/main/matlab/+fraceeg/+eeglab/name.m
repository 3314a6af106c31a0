function text = name(EEG)
%NAME A dataset's name, as the subject of a sentence.

text = 'The dataset';
if isfield(EEG, 'setname') && ~isempty(EEG.setname)
  text = [text ' ''' char(EEG.setname) ''''];
end
end

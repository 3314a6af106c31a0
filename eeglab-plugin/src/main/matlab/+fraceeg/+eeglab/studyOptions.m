function options = studyOptions(name, options)
%STUDYOPTIONS The options given or, if there are none, those of the study's dialog. Cancel gives none.

if isempty(options)
  [typed, accepted] = fraceeg.eeglab.parameterDialog(name, {}, [0, 0], NaN);
  if accepted
    options = [typed, {'plot', true}];
  end
end
end

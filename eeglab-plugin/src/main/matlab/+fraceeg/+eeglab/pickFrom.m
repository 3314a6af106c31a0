function chosen = pickFrom(what, names, chosen, captions)
%PICKFROM Let the user pick several of NAMES from a list of their CAPTIONS, which opens on those CHOSEN.
%   Cancel changes nothing.

if isempty(names)
  fraceeg.eeglab.notice('FracEEG: choose', {['There are no ' what ' to choose from here.']});
  return
end
explain = fraceeg.eeglab.helpButton(['Choose the ' what ' to use.'], ...
  {'Hold Ctrl to add one, or Shift for a range. If none is chosen, the field stays empty and takes its default.'});
answer = inputgui(explain{:}, 'title', 'FracEEG: choose', 'geometry', {1, 1}, 'geomvert', [1, 10], 'skipline', 'off', ...
  'minwidth', 520, 'uilist', {{'style', 'text', 'string', ['Choose ' what '; hold Ctrl for several.']}, ...
  {'style', 'listbox', 'string', captions, 'max', 2, 'tag', 'names', 'value', find(ismember(names, chosen))}});
if ~isempty(answer)
  picked = names(answer{1});
  % Those that stay keep their order, since the first state is the reference.
  chosen = [reshape(chosen(ismember(chosen, picked)), 1, []), reshape(picked(~ismember(picked, chosen)), 1, [])];
end
end

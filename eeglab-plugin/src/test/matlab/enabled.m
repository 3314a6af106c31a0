function labels = enabled(menu)
% The entries of Tools or Plot > FracEEG that a user could pick.
labels = {};
own = findobj('Tag', ['fraceeg ' menu]);
if all(strcmp(get([own, get(own, 'Parent')], 'Enable'), 'on'))
  evalin('base', get(own, 'Callback'));
  labels = flipud(get(findobj(get(own, 'Children'), 'flat', 'Enable', 'on'), {'Label'})).';
end
end

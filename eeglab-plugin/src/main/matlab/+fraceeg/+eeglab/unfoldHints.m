function unfoldHints()
%UNFOLDHINTS Give each hint of the dialog that has just been laid out all its lines, which inputgui would cut off.

for hint = reshape(findobj(gcf, 'Style', 'text'), 1, [])
  held = get(hint, 'UserData');
  if isfield(held, 'hint')
    set(hint, 'Units', 'pixels');
    box = get(hint, 'Position');
    grown = (numel(held.hint) - 1) * 13;
    set(hint, 'String', held.hint, 'Position', box + [0, 3 - grown / 2, 0, grown]);
    set(hint, 'Units', 'normalized');
  end
end
end

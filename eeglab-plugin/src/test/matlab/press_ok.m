function press_ok(missing)
% Presses Ok on every entry of both menus. Each must give a result, but for those in MISSING, which say what they lack.
global STEPS COMPLAINTS ALLCOM
for menu = {'tools', 'plot'}
  % A monitor would look for streams on the network, which only test_monitor may do.
  done = {'Help', 'Monitor a stream...'};
  while ~isempty(setdiff(enabled(menu{1}), done))
    label = setdiff(enabled(menu{1}), done, 'stable'){1};
    done{end + 1} = label;
    STEPS = {'ok'};
    COMPLAINTS = {};
    ALLCOM = {};
    evalin('base', get(findobj(findobj('Tag', ['fraceeg ' menu{1}]), 'Label', label), 'Callback'));
    close(findobj('Tag', 'fraceeg'));
    [lacks, k] = ismember(label, missing(1:2:end));
    if lacks
      assert(isscalar(COMPLAINTS) && ~isempty(strfind(COMPLAINTS{1}, missing{2 * k})), '%s said: %s', label, strjoin(COMPLAINTS));
    else
      assert(isempty(COMPLAINTS) && ~isempty(ALLCOM), '%s gave no result: %s', label, strjoin(COMPLAINTS));
    end
  end
end
end

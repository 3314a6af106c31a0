function vers = eegplugin_fraceeg(fig, ~, ~)
%EEGPLUGIN_FRACEEG Add FracEEG to EEGLAB's Tools and Plot menus. EEGLAB calls this as it starts.
%
%   See also pop_fraceeg, pop_fraceeg_plot, pop_fraceeg_export, pop_fraceeg_monitor, pop_mfdfa1, pop_mfdfa2.

vers = 'fraceeg${project.version}';
one = 'startup:off';
many = 'startup:off;study:on';

tools = submenu(fig, 'tools', many);
entry(tools, 'Analyze...', many, stores('[EEG, LASTCOM] = pop_fraceeg(EEG);'));
entry(tools, 'MFDFA1...', one, stores('[EEG, LASTCOM] = pop_mfdfa1(EEG);'));
entry(tools, 'MFDFA2...', one, stores('[EEG, LASTCOM] = pop_mfdfa2(EEG);'));
commands = fraceeg.eeglab.commands();
separators = {'off', 'on'};
for k = 1:size(commands, 1)
  pop = ['pop_fraceeg_' commands{k, 1}];
  switch commands{k, 3}
    case 'table'
      action = {many, ofResults(['[LASTCOM, FRACEEG] = ' pop], ''), 'Tag', 'fraceeg results'};
    case 'datasets'
      action = {many, storesAll('[LASTCOM, FRACEEG, %s]', pop)};
    case 'none'
      action = {'study:on', reads(['[LASTCOM, FRACEEG] = ' pop '(); fraceeg.eeglab.showPage(FRACEEG);'])};
    case 'events'
      action = {'startup:off;epoch:off;study:on', storesAll('[%s, LASTCOM, FRACEEG]', pop)};
    case 'recordings'
      action = {many, reads(either(['[LASTCOM, FRACEEG] = ' pop], ''))};
    otherwise
      action = {one, reads(['[LASTCOM, FRACEEG] = ' pop '(EEG);'])};
  end
  entry(tools, commands{k, 2}, action{:}, 'Separator', separators{1 + (k == 1)});
end
monitor = reads('[LASTCOM, FRACEEG] = pop_fraceeg_monitor();');
entry(tools, 'Monitor a stream...', 'study:on', monitor);
% A stream needs no dataset, and without one EEGLAB shuts its Tools menu.
for imports = findobj(fig, 'Type', 'uimenu', 'Tag', 'import data').'
  entry(imports, 'Monitor a stream with FracEEG...', 'study:on', monitor, 'Tag', 'fraceeg monitor', 'Separator', 'on');
end
entry(tools, 'Export table...', many, ofResults('LASTCOM = pop_fraceeg_export', ''), ...
  'Tag', 'fraceeg results', 'Separator', 'on');
entry(tools, 'Help', 'study:on', 'fraceeg.eeglab.showHelp();', 'Separator', 'on');

plots = submenu(fig, 'plot', many);
% EEGLAB shuts its whole Plot menu for a STUDY. Its own entries stay grey when the menu itself is open.
set(get(plots, 'Parent'), 'UserData', [char(get(get(plots, 'Parent'), 'UserData')) ';study:on']);
kinds = fraceeg.eeglab.plotKinds();
for k = 1:size(kinds, 1)
  entry(plots, [kinds{k, 2} '...'], many, ofResults('LASTCOM = pop_fraceeg_plot', [', ''' kinds{k, 1} '''']), ...
    'Tag', 'fraceeg results');
end
end

function menu = submenu(fig, tag, when)
% EEGLAB cannot tell whether a dataset has results, so each menu looks as it opens.
menu = uimenu(findobj(fig, 'Type', 'uimenu', 'Tag', tag), 'Label', 'FracEEG', 'Separator', 'on', ...
  'Tag', ['fraceeg ' tag], 'UserData', when, 'Callback', 'fraceeg.eeglab.enableMenus(EEG);');
end

function entry(menu, label, when, callback, varargin)
uimenu(menu, 'Label', label, 'UserData', when, 'Callback', callback, varargin{:});
end

function callback = reads(statement)
callback = guarded([statement ' eegh(LASTCOM);']);
end

function callback = stores(statement)
callback = guarded([statement storing()]);
end

function callback = storesAll(outputs, pop)
% With a STUDY the function returns ALLEEG, of which EEG is a part.
select = 'EEG = ALLEEG(CURRENTSET);';
callback = guarded(['if isequal(CURRENTSTUDY, 1), ' sprintf(outputs, 'ALLEEG') ' = ' pop '(STUDY, ALLEEG); ' ...
  'if ~isempty(LASTCOM), eegh(LASTCOM); ' select ' eegh(''' select '''); fraceeg.eeglab.redraw(); end; ' ...
  'else, ' sprintf(outputs, 'EEG') ' = ' pop '(EEG);' storing() ' end;']);
end

function callback = ofResults(call, more)
callback = reads(['[EEG, LASTCOM] = fraceeg.eeglab.refresh(EEG);' storing() ' ' either(call, more)]);
end

function statement = either(call, more)
statement = ['if isequal(CURRENTSTUDY, 1), ' call '(STUDY, ALLEEG' more '); else, ' call '(EEG' more '); end;'];
end

function statement = storing()
% EEGLAB's stock endings would offer to make a new dataset, though the data is unchanged.
store = '[ALLEEG, EEG, CURRENTSET] = eeg_store(ALLEEG, EEG, CURRENTSET);';
statement = [' if ~isempty(LASTCOM), EEG = eegh(LASTCOM, EEG); ' store ' eegh(''' store '''); fraceeg.eeglab.redraw(); end;'];
end

function callback = guarded(statement)
callback = ['try, ' statement ' catch, LASTCOM = ''''; fraceeg.eeglab.failed(); end;'];
end

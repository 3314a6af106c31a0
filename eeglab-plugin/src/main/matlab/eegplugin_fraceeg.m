function vers = eegplugin_fraceeg(fig, ~, ~)
%EEGPLUGIN_FRACEEG Add FracEEG to EEGLAB's Tools and Plot menus. EEGLAB calls this as it starts.
%
%   See also pop_fraceeg, pop_fraceeg_plot, pop_fraceeg_export, pop_mfdfa1, pop_mfdfa2.

vers = 'fraceeg${project.version}';
one = 'startup:off';
many = 'startup:off;study:on';

tools = submenu(fig, 'tools', many);
entry(tools, 'Analyze...', many, stores('pop_fraceeg(EEG)'));
entry(tools, 'MFDFA1...', one, stores('pop_mfdfa1(EEG)'));
entry(tools, 'MFDFA2...', one, stores('pop_mfdfa2(EEG)'));
commands = fraceeg.eeglab.commands();
separators = {'off', 'on'};
for k = 1:size(commands, 1)
  pop = ['pop_fraceeg_' commands{k, 1}];
  switch commands{k, 3}
    case 'table'
      action = {many, ofAll(['[LASTCOM, FRACEEG] = ' pop]), 'Tag', 'fraceeg results'};
    case 'datasets'
      action = {many, ofAll(['[LASTCOM, FRACEEG] = ' pop])};
    case 'none'
      action = {'study:on', reads(['LASTCOM = ' pop '();'])};
    case 'events'
      action = {'startup:off;epoch:off', stores([pop '(EEG)'])};
    otherwise
      action = {one, reads(['[LASTCOM, FRACEEG] = ' pop '(EEG);'])};
  end
  entry(tools, commands{k, 2}, action{:}, 'Separator', separators{1 + (k == 1)});
end
entry(tools, 'Export table...', many, ofAll('LASTCOM = pop_fraceeg_export'), ...
  'Tag', 'fraceeg results', 'Separator', 'on');
entry(tools, 'Help', 'study:on', 'fraceeg.eeglab.showHelp();', 'Separator', 'on');

plots = submenu(fig, 'plot', many);
kinds = fraceeg.eeglab.plotKinds();
for k = 1:size(kinds, 1)
  entry(plots, [kinds{k, 2} '...'], many, ofAll('LASTCOM = pop_fraceeg_plot', [', ''' kinds{k, 1} '''']), ...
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

function callback = stores(call)
% EEGLAB's stock endings would offer to make a new dataset, though the data is unchanged.
store = '[ALLEEG, EEG, CURRENTSET] = eeg_store(ALLEEG, EEG, CURRENTSET);';
callback = [guarded(['[EEG, LASTCOM] = ' call ';']) ' if ~isempty(LASTCOM), ' ...
  'EEG = eegh(LASTCOM, EEG); ' store ' eegh(''' store '''); fraceeg.eeglab.redraw(); end'];
end

function callback = reads(statement)
callback = [guarded(statement) ' eegh(LASTCOM);'];
end

function callback = ofAll(call, more)
if nargin < 2
  more = '';
end
callback = reads(['if isequal(CURRENTSTUDY, 1), ' call '(STUDY, ALLEEG' more '); else, ' call '(EEG' more '); end']);
end

function callback = guarded(statement)
callback = ['try, ' statement ', catch, LASTCOM = ''''; fraceeg.eeglab.complain(lasterr); end;'];
end

function [com, S] = pop_fraceeg_monitor(varargin)
%POP_FRACEEG_MONITOR Compute features from an amplifier's stream, in a live figure with a Stop button.
%   [COM, S] = pop_fraceeg_monitor() opens a dialog.
%   [COM, S] = pop_fraceeg_monitor(NAME, VALUE, ...) takes the options of
%   fraceeg.monitor for a stream of Lab Streaming Layer, which needs liblsl.
%   With 'plot', false there is no figure.
%
%   COM is the line for the history, and is empty on Cancel. S holds the
%   findings. No dataset is needed, and none is changed.
%
%   It is for research, and never an alarm for patients.
%
%   See also fraceeg.monitor, pop_fraceeg_timecourse.

options = fraceeg.internal.plain(varargin);
if isempty(options)
  [S, options] = converse();
else
  if ~isempty(fraceeg.internal.takeOption(options, 'srate', []))
    error('fraceeg:badSetting', 'A stream states its own srate. To push samples of your own, use fraceeg.monitor.');
  end
  S = fraceeg.monitor('plot', true, options{:});
end
com = '';
if ~isempty(S)
  % A function has no form as text that would work in the history.
  [~, options] = fraceeg.internal.takeOption(options, 'callback', []);
  if isempty(options)
    options = {'plot', true};
  end
  given = fraceeg.eeglab.asCode(options);
  com = ['[~, FRACEEG] = pop_fraceeg_monitor(' given(3:end) ');'];
  fraceeg.eeglab.present(struct('notes', {{S.headline}}), fraceeg.eeglab.option(options, 'out'));
end
end

function [S, options] = converse()
% After a failure the dialog opens again, as it was left.
S = [];
while isempty(S)
  about = fraceeg.internal.call(struct('op', 'monitor', 'step', 'dialog'));
  form = struct('title', 'Monitor a stream (for research, and never an alarm for patients)', 'memory', 'monitor', ...
    'lists', struct('streams', {about.streams}, 'methods', {about.methods}));
  [options, accepted] = fraceeg.eeglab.parameterDialog('monitor', {}, form);
  if ~accepted
    return
  end
  % Where the user wants no folder, the report waits for its button in a temporary one.
  out = fraceeg.eeglab.option(options, 'out');
  folder = tempname();
  if ~isempty(out)
    folder = fraceeg.internal.absolute(out);
  end
  try
    S = fraceeg.monitor(options{:}, 'plot', true, 'out', folder);
  catch failure
    if strcmp(failure.identifier, 'fraceeg:cancelled')
      return
    end
    fraceeg.eeglab.complain(failure.message);
  end
end
said = {};
if ~isempty(out)
  said = {['The tables and the report are in ' folder '.']};
  % The history finds the files of this run.
  [~, options] = fraceeg.internal.takeOption(options, 'overwrite', []);
  options = [options, {'overwrite', true}];
end
fraceeg.eeglab.showAnswer('monitor', S, fullfile(folder, about.page), said);
end

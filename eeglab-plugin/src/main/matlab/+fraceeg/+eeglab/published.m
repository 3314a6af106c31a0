function [EEG, com, r] = published(method, EEG, options)
%PUBLISHED Run MFDFA1 or MFDFA2 on one channel, and add the result to the dataset.

com = '';
r = [];
asks = isempty(options);
if asks
  options = ask(method, EEG);
  if isempty(options)
    return
  end
end
[component, rest] = fraceeg.internal.takeOption(options, 'component', []);
[wanted, rest] = fraceeg.internal.takeOption(rest, 'channel', []);
[range, rest] = fraceeg.internal.takeOption(rest, 'timeRange', []);
[draws, rest] = fraceeg.internal.takeOption(rest, 'Fig', false);
draws = fraceeg.internal.isOn('Fig', draws);
kind = 'channels';
if isempty(component) == isempty(wanted)
  error('fraceeg:badSetting', 'Give either a channel or a component, as in ''channel'', 1.');
elseif isempty(wanted)
  kind = 'components';
  wanted = component;
end
fraceeg.eeglab.stored(EEG);
[source, survey] = fraceeg.eeglab.describe(EEG, kind);
k = fraceeg.internal.choose(kind(1:end - 1), wanted, survey.names);
span = [0, source.samples];
if ~isempty(range)
  checked = fraceeg.internal.call(struct('op', 'check', 'group', 'details', 'options', {{'timeRange', range}}));
  span = min(source.samples, round(checked.timeRange * double(source.srate)));
end
[fetch, fingerprint] = fraceeg.eeglab.samples(EEG, kind);
cuts = survey.breaks - span(1);
signal = fetch(k, span(1) + 1, span(2));
r = fraceeg.internal.estimate(method, signal, rest, ...
  'breaks', cuts(cuts > 0 & cuts < diff(span)));
r.channel = survey.names{k};
r.timeRange = span / double(source.srate);
r.source = struct('kind', kind, 'fingerprint', fingerprint);
if draws
  fig = fraceeg.plot(setfield(rmfield(r, {'channel', 'source'}), 'signal', signal));
  set(fig, 'Name', [get(fig, 'Name') ' of ' r.channel]);
end

earlier = {};
if ~isfield(EEG, 'etc') || ~isfield(EEG.etc, 'fraceeg')
  EEG.etc.fraceeg = struct('formatVersion', survey.formatVersion);
elseif isfield(EEG.etc.fraceeg, method)
  earlier = EEG.etc.fraceeg.(method);
end
EEG.etc.fraceeg.(method) = [earlier(~cellfun(@(old) isequaln(old, r), earlier)), {r}];
EEG.saved = 'no';
fprintf('FracEEG: the result is in EEG.etc.fraceeg.%s{end}.\n', method);
if asks && ~isempty(r.warnings)
  fraceeg.eeglab.showFinding(method, {[method ' of ' r.channel ' is done, and stored in the dataset.']}, {}, r.warnings, cell(0, 2));
end
com = ['EEG = pop_' lower(method) '(EEG' fraceeg.eeglab.asCode(options) ');'];
end

function options = ask(method, EEG)
[source, survey] = fraceeg.eeglab.describe(EEG, 'channels');
names = survey.names;
if ~isempty(EEG.icaweights)
  [~, about] = fraceeg.eeglab.describe(EEG, 'components');
  names = [names, about.names];
end
[options, accepted, above] = fraceeg.eeglab.parameterDialog(method, {}, struct('memory', method, ...
  'samples', [source.samples, survey.longest], 'srate', source.srate, 'lists', struct('channels', {names}), 'top', {{
  'Channel', {'style', 'popupmenu', 'string', names, 'tag', 'channel'}
  'Time from, to (s)', {'style', 'edit', 'string', '', 'tag', 'timeRange', 'tooltipstring', 'Empty for all.'}
  'Show the figure', {'style', 'checkbox', 'value', 1, 'tag', 'Fig'}}}));
if ~accepted
  options = {};
  return
elseif above.channel > source.rows
  options = [{'component', above.channel - source.rows}, options];
else
  options = [{'channel', names{above.channel}}, options];
end
if ~isempty(strtrim(above.timeRange))
  options = [options, {'timeRange', fraceeg.eeglab.typed(above.timeRange)}];
end
options = [options, {'Fig', above.Fig}];
end

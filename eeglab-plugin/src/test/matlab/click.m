function click(menu, label, varargin)
% Opens Tools or Plot > FracEEG, picks an entry, and answers its dialogs by these steps.
global STEPS
STEPS = varargin;
assert(any(strcmp(enabled(menu), label)), '%s is not enabled.', label);
evalin('base', get(findobj(findobj('Tag', ['fraceeg ' menu]), 'Label', label), 'Callback'));
assert(isempty(STEPS), 'After %s, %d dialogs did not open.', label, numel(STEPS));
end

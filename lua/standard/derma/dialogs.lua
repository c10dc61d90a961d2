-- The small windows that tell or ask the user one thing.

local MARGIN, BUTTON_GAP = 5, 5

---@class Dialog
---@field window DFrame
---@field body DPanel
---@field message DLabel
---@field buttons DPanel

---@param parent Panel
---@return DPanel
local function addPlain(parent)
	local panel = vgui.Create("DPanel", parent)
	panel:SetPaintBackground(false)
	return panel
end

---@param title string
---@param text string
---@return Dialog
local function start(title, text)
	local window = vgui.Create("DFrame")
	window:SetTitle(title)
	window:SetDraggable(false)
	window:ShowCloseButton(false)
	window:SetBackgroundBlur(true)
	window:SetDrawOnTop(true)
	local body, buttons = addPlain(window), addPlain(window)
	buttons:SetSize(BUTTON_GAP, 30)
	local message = Label(text, body)
	message:SizeToContents()
	message:SetContentAlignment(5)
	message:SetTextColor(color_white)
	return { window = window, body = body, message = message, buttons = buttons }
end

---Every button closes the window, and then does its own work.
---@param dialog Dialog
---@param text string
---@param action? function
---@return DButton
local function addButton(dialog, text, action)
	local button = vgui.Create("DButton", dialog.buttons)
	button:SetText(text)
	button:SetPos(dialog.buttons:GetWide(), MARGIN)
	button:SetSize(button:GetTextSize() + 28, 20)
	dialog.buttons:SetWide(button:GetX() + button:GetWide() + BUTTON_GAP)
	function button.DoClick()
		dialog.window:Close()
		if action then action() end
	end
	return button
end

---Fits the window round its message and buttons, with `extra` room below the message.
---@param dialog Dialog
---@param leastWidth integer
---@param extra integer
---@return DFrame
local function open(dialog, leastWidth, extra)
	local window, buttons = dialog.window, dialog.buttons
	local width, height = dialog.message:GetSize()
	window:SetSize(math.max(width, leastWidth) + 50, height + 80 + extra)
	window:Center()
	dialog.body:StretchToParent(MARGIN, 25, MARGIN, 45)
	dialog.message:StretchToParent(MARGIN, MARGIN, MARGIN, MARGIN + extra)
	buttons:CenterHorizontal()
	buttons:AlignBottom(8)
	window:MakePopup()
	window:DoModal()
	return window
end

---@api client exact
---@param text? string
---@param title? string
---@param buttonText? string
---@return DFrame
function Derma_Message(text, title, buttonText)
	local dialog = start(title or "Message", text or "Message Text")
	addButton(dialog, buttonText or "OK")
	return open(dialog, 0, 0)
end

---After the title come a text and a function for each button.
---@api client exact
---@param text? string
---@param title? string
---@param ... any
---@return DFrame?
function Derma_Query(text, title, ...)
	if (...) == nil then
		ErrorNoHaltWithStack("Derma_Query needs at least one button")
		return nil
	end
	local dialog = start(title or "Message Title (First Parameter)", text or "Message Text (Second Parameter)")
	for index = 1, select("#", ...), 2 do
		local label, action = select(index, ...)
		if label == nil then break end
		addButton(dialog, label, action)
	end
	return open(dialog, dialog.buttons:GetWide(), 0)
end

---@api client exact
---@param title? string
---@param text? string
---@param default? string
---@param onConfirm? fun(text: string)
---@param onCancel? fun(text: string)
---@param confirmText? string
---@param cancelText? string
---@return DFrame
function Derma_StringRequest(title, text, default, onConfirm, onCancel, confirmText, cancelText)
	local dialog = start(title or "Message Title (First Parameter)", text or "Message Text (Second Parameter)")
	local entry = vgui.Create("DTextEntry", dialog.body)
	entry:SetText(default or "")
	local confirm = addButton(dialog, confirmText or "OK", onConfirm and function() onConfirm(entry:GetValue()) end)
	local cancel = addButton(dialog, cancelText or "Cancel", onCancel and function() onCancel(entry:GetValue()) end)
	-- As in the game, its width follows from the other button's, whatever its own text.
	cancel:SetWide(confirm:GetWide() + 20)
	dialog.buttons:SetWide(cancel:GetX() + cancel:GetWide() + BUTTON_GAP)
	entry.OnEnter = confirm.DoClick
	local window = open(dialog, 400, 30)
	entry:StretchToParent(MARGIN, nil, MARGIN, nil)
	entry:AlignBottom(MARGIN)
	entry:RequestFocus()
	entry:SelectAllText(true)
	return window
end

return {}

-- COUNT docked buttons in one scroll panel.
local COUNT = 200

local frame = vgui.Create("DFrame")
frame:SetSize(600, 600)
frame:Center()
frame:MakePopup()

local list = frame:Add("DScrollPanel")
list:Dock(FILL)
for index = 1, COUNT do
	local button = list:Add("DButton")
	button:Dock(TOP)
	button:SetText("Row " .. index)
end

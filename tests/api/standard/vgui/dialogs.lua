local controls = include("support/controls.lua")

local bounds = controls.bounds
local settle = controls.settle
local click, textWidth = controls.click, controls.textWidth

local function buttonsOf(window) return unpack(window:GetChildren()[6]:GetChildren()) end

local cases = {
	{
		name = "a message fits its text, and its button closes it",
		func = function()
			local window = Derma_Message("Hello there", "Title", "Fine")
			local button = buttonsOf(window)
			expect({ window:GetTitle(), window:GetSize() }).to.deepEqual({
				"Title",
				textWidth("Hello there") + 50,
				80 + draw.GetFontHeight("DermaDefault"),
			})
			expect(bounds(button)).to.equal(("5 5 %d 20"):format(textWidth("Fine") + 28))
			click(button)
			expect(window).to.beInvalid()
		end,
	},
	{
		name = "a query calls the function of the button that was clicked",
		func = function()
			local answers = {}
			local function answer(text)
				return function() table.insert(answers, text) end
			end
			local window = Derma_Query("Sure?", "Ask", "Yes", answer("yes"), "No", answer("no"))
			local _, no = buttonsOf(window)
			expect({ no:GetX(), window:GetWide() }).to.deepEqual({
				textWidth("Yes") + 38,
				textWidth("Yes") + textWidth("No") + 71 + 50,
			})
			click(no)
			expect({ answers, window:IsValid() }).to.deepEqual({ { "no" }, false })
		end,
	},
	{
		name = "a request passes on what was typed over its default",
		func = function()
			local answer
			local window = Derma_StringRequest("Name", "Who?", "Bob", function(text) answer = text end)
			settle()
			expect(window:GetWide()).to.equal(450)
			frisket.Type("Ann")
			click((buttonsOf(window)))
			expect(answer).to.equal("Ann")
		end,
	},
}

return { groupName = "dialogs", beforeEach = controls.screen, cases = cases }

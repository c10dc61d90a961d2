local controls = include("support/controls.lua")

local bounds = controls.bounds
local sized = controls.sized
local click, record = controls.click, controls.record

local cases = {
	{
		name = "it lists the files of its folder that match, and tells which is clicked",
		func = function()
			file.CreateDir("test_files/inner")
			file.Write("test_files/a.txt", "")
			file.Write("test_files/b.dat", "")
			local browser = sized("DFileBrowser", 400, 200)
			local selections = record(browser, "OnSelect")
			browser:SetPath("DATA")
			browser:SetBaseFolder("test_files")
			browser:SetFileTypes("*.txt")
			browser:SetOpen(true)
			browser:SetCurrentFolder("test_files")
			frisket.Advance(0.3)
			expect(bounds(browser.Tree, browser.Files)).to.equal("0 0 160 200 | 164 0 236 200")
			click(browser.Files:GetLine(1))
			expect({ #browser.Files:GetLines(), selections[1][1], browser:GetFolderNode():GetChildNodeCount() }).to.deepEqual({
				1,
				"test_files/a.txt",
				1,
			})
		end,
	},
}

return { groupName = "DFileBrowser", beforeEach = controls.screen, cases = cases }

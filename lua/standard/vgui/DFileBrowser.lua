-- A tree of folders, beside the files of one of them.

local derma = require("standard.libraries.derma")
require("standard.vgui.DPanel")

---@class DFileBrowser: DPanel
---@field Divider DHorizontalDivider
---@field Tree DTree
---@field Files DListView
---@field FolderNode? DTree_Node
---@field m_strCurrentFolder? string
---@field m_bOpen? boolean
---@field m_bStale? boolean Whether the tree and the list must be filled again.
local DFileBrowser = { m_bBackground = false, m_strPath = "GAME" }

---@api client unverified
function DFileBrowser:Init()
	self.Divider, self.Tree, self.Files =
		vgui.Create("DHorizontalDivider", self), vgui.Create("DTree", self), vgui.Create("DListView", self)
	self.Divider:Dock(FILL)
	self.Divider:SetLeftWidth(160)
	self.Divider:SetDividerWidth(4)
	self.Divider:SetLeftMin(100)
	self.Divider:SetRightMin(100)
	self.Divider:SetLeft(self.Tree)
	self.Divider:SetRight(self.Files)
	function self.Tree.DoClick(_, node) self:SetCurrentFolder(node:GetFolder() or "") end
	self.Files:SetMultiSelect(false)
	self.FileHeader = self.Files:AddColumn("Files").Header
	for event, ours in pairs({
		OnRowSelected = "OnSelect",
		DoDoubleClick = "OnDoubleClick",
		OnRowRightClick = "OnRightClick",
	}) do
		self.Files[event] = function(_, _, line) self[ours](self, line.Path, line) end
	end
end

---@api client unverified
---@return string
function DFileBrowser:GetPath() return self.m_strPath end

---@api client exact
---@param pathID string
function DFileBrowser:SetPath(pathID)
	self.m_strPath, self.m_bStale = pathID, true
end

---@api client unverified
---@return string?
function DFileBrowser:GetName() return self.m_strName end

---@api client unverified
---@param name string
function DFileBrowser:SetName(name)
	self.m_strName, self.m_bStale = name, true
end

---@api client unverified
---@return string?
function DFileBrowser:GetBaseFolder() return self.m_strBaseFolder end

---@api client exact
---@param folder string
function DFileBrowser:SetBaseFolder(folder)
	self.m_strBaseFolder, self.m_bStale = string.Trim(folder, "/"), true
end

---@api client unverified
---@return string?
function DFileBrowser:GetSearch() return self.m_strSearch end

---@api client unverified
---@param wildcard? string
function DFileBrowser:SetSearch(wildcard)
	self.m_strSearch, self.m_bStale = wildcard ~= "" and wildcard or nil, true
end

---@api client unverified
---@return string?
function DFileBrowser:GetFileTypes() return self.m_strFilter end

---@api client exact
---@param wildcards? string
function DFileBrowser:SetFileTypes(wildcards)
	self.m_strFilter, self.m_bStale = wildcards, true
end

---@api client unverified
---@return boolean?
function DFileBrowser:GetModels() return self.m_bModels end

---@api client approximate Stored; models are listed by name, not shown as icons.
---@param showsModels boolean
function DFileBrowser:SetModels(showsModels) self.m_bModels = showsModels end

---@api client unverified
---@return boolean?
function DFileBrowser:GetOpen() return self.m_bOpen end

---@api client exact
---@param isOpen boolean
---@param isAnimated? boolean
function DFileBrowser:SetOpen(isOpen, isAnimated)
	self.m_bOpen = isOpen
	if self.FolderNode then self.FolderNode:SetExpanded(isOpen, not isAnimated) end
end

---@api client exact
---@return DTree_Node?
function DFileBrowser:GetFolderNode() return self.FolderNode end

---@api client unverified
---@return string?
function DFileBrowser:GetCurrentFolder() return self.m_strCurrentFolder end

---The folder may be given from the base folder, or with it.
---@api client exact
---@param folder string
function DFileBrowser:SetCurrentFolder(folder)
	local base = self.m_strBaseFolder or ""
	folder = string.Trim(folder, "/")
	self.m_strCurrentFolder = string.StartsWith(folder, base) and folder or string.Trim(base .. "/" .. folder, "/")
	self:ShowFolder(self.m_strCurrentFolder)
end

---@api client unverified
---@param folder string
function DFileBrowser:ShowFolder(folder)
	self.Files:Clear()
	self.FileHeader:SetText(folder)
	local prefix = folder == "" and "" or folder .. "/"
	for ending in string.gmatch(self.m_strFilter or "*.*", "%S+") do
		local wildcard = (self.m_strSearch or "*") .. string.gsub(ending, "^%*", "")
		for _, name in ipairs(file.Find(prefix .. wildcard, self.m_strPath) or {}) do
			self.Files:AddLine(name).Path = prefix .. name
		end
	end
end

---@api client unverified
---@param isDescending? boolean
function DFileBrowser:SortFiles(isDescending) self.Files:SortByColumn(1, isDescending) end

---@api client unverified
function DFileBrowser:Clear()
	self.Tree:Clear()
	self.Files:Clear()
	self.FolderNode, self.m_strBaseFolder, self.m_strCurrentFolder = nil, nil, nil
end

---@api client unverified
function DFileBrowser:Setup()
	local base = self.m_strBaseFolder
	if not base then return end
	self.Tree:Clear()
	self.FolderNode =
		self.Tree:Root():AddFolder(self.m_strName or string.match(base, "[^/]*$") or base, base, self.m_strPath)
	self:SetOpen(self.m_bOpen or false)
	if self.m_strCurrentFolder then self:ShowFolder(self.m_strCurrentFolder) end
end

---@api client unverified
function DFileBrowser:Think()
	if self.m_bStale then self:Setup() end
	self.m_bStale = false
end

---@api client unverified
---@param _path string
---@param _line Panel
function DFileBrowser:OnSelect(_path, _line) end

---@api client unverified
---@param _path string
---@param _line Panel
function DFileBrowser:OnDoubleClick(_path, _line) end

---@api client unverified
---@param _path string
---@param _line Panel
function DFileBrowser:OnRightClick(_path, _line) end

---@api panel DFileBrowser client exact
return derma.DefineControl("DFileBrowser", "A tree of folders", DFileBrowser, "DPanel")

local total = 0
for i = 1, 999999 do
  local rest, reversed = i, 0
  while rest > 0 do
    reversed = reversed * 10 + rest % 10
    rest = rest // 10
  end
  if reversed > i then total = total + 1 else total = total - 2 end
end
print(total)

-- Swaps the status emoji for signs that DejaVu Sans has, since colour emoji fonts do not embed reliably in PDF/A.
local marks = {
  ['✅'] = { '✔', 'good' },
  ['❌'] = { '✘', 'bad' },
  ['⚠️'] = { '⚠', 'doubtful' },
}

function Str(element)
  local mark = marks[element.text]
  if mark then
    return pandoc.Span(mark[1], { class = mark[2] })
  end
end

-- A cell of one short word, or a mark and a word, stays on one line. Long paths then take the wrapping.
function Plain(element)
  local text = pandoc.utils.stringify(element)
  if #text <= 16 and not text:find('/') then
    return pandoc.Plain(pandoc.Span(element.content, { class = 'short' }))
  end
end

# Invented posts, in the shape that Discourse sends.
- { url: 'https://owners.emberline.example/posts.json', file: posts.json }
- { url: 'https://owners.emberline.example/site.json', file: site.json }

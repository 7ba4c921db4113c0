# Invented posts, in the shape that Discourse sends.
- { url: 'https://forum.pocketbox.example/posts.json', file: posts.json }
- { url: 'https://forum.pocketbox.example/site.json', file: site.json }
